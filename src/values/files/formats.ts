/** The names of one format. The first of each list is the usual one. */
export interface Format {
  readonly extensions: readonly string[];
  readonly mediaTypes: readonly string[];
  /** For sound in a container of video, such as `video/webm`. It matches when it is named in full, and not `video/*`. */
  readonly containerType?: string;
}

const OPEN_XML = 'application/vnd.openxmlformats-officedocument';

/** Text that has no signature, and is known by its extension. A table is plain text too. */
const TEXT_FORMATS = [
  'txt text log text/plain',
  'csv txt text/csv application/csv text/plain',
  'tsv txt text/tab-separated-values text/plain',
  'json application/json',
  'jsonl ndjson application/x-ndjson application/jsonl',
  'geojson application/geo+json',
  'xml application/xml text/xml',
  'gpx application/gpx+xml',
  'kml application/vnd.google-earth.kml+xml',
  'svg image/svg+xml image/svg',
  'html htm text/html',
  'xhtml application/xhtml+xml',
  'md markdown text/markdown',
  'yaml yml application/yaml application/x-yaml text/yaml',
  'toml application/toml',
  'ini text/plain',
  'css text/css',
  'js mjs cjs text/javascript application/javascript',
  'sql application/sql',
  'srt application/x-subrip',
  'tex text/x-tex application/x-tex',
  'eml message/rfc822',
  'pem crt application/x-pem-file',
  'sh application/x-sh text/x-shellscript',
  'py text/x-python',
  'php text/x-php application/x-httpd-php',
];

/** Other text that a server or a desktop runs. Such a name tells enough: the file is no `txt`, whatever it holds. */
const SCRIPT_NAME = /\.(?:aspx?|bat|cgi|cmd|hta|htaccess|jsp|pl|ps1|rb|shtml|vbs|wsf)$/i;

/** Formats that `file-type` does not name, or that have more names than it gives. */
const SIGNED_FORMATS = [
  'jpg jpeg jpe jfif image/jpeg',
  'apng png image/apng image/png',
  'bmp image/bmp image/x-ms-bmp',
  'tif tiff image/tiff',
  'heic heif image/heic image/heif',
  'ico image/x-icon image/vnd.microsoft.icon',
  'doc dot application/msword',
  'xls xlt application/vnd.ms-excel',
  'ppt pps pot application/vnd.ms-powerpoint',
  'msg application/vnd.ms-outlook',
  `docx ${OPEN_XML}.wordprocessingml.document`,
  `xlsx ${OPEN_XML}.spreadsheetml.sheet`,
  `pptx ${OPEN_XML}.presentationml.presentation`,
  'docm application/vnd.ms-word.document.macroenabled.12',
  'xlsm application/vnd.ms-excel.sheet.macroenabled.12',
  'pptm application/vnd.ms-powerpoint.presentation.macroenabled.12',
  'rtf application/rtf text/rtf',
  'eps application/eps application/postscript',
  'vcf vcard text/vcard text/x-vcard',
  'jar application/java-archive',
  'apk application/vnd.android.package-archive',
  'zip application/zip application/x-zip-compressed',
  'gz application/gzip application/x-gzip',
  'tar.gz tgz gz application/gzip application/x-gzip',
  'rar application/vnd.rar application/x-rar',
  'mp3 mpga audio/mpeg audio/mp3',
  'm4a audio/mp4 audio/x-m4a',
  'wav audio/wav audio/x-wav audio/wave',
  'flac audio/flac audio/x-flac',
  'aif aiff audio/aiff audio/x-aiff',
  'mid midi audio/midi',
  'ogg oga audio/ogg',
  'oga ogg audio/ogg',
  'opus ogg oga audio/ogg audio/opus',
  'avi video/x-msvideo video/avi',
  'mkv video/x-matroska',
  'mov qt video/quicktime',
  'mpg mpeg video/mpeg',
  'mts m2ts ts video/mp2t',
  'asf wmv wma',
  'exe dll application/x-dosexec application/vnd.microsoft.portable-executable',
  'sqlite sqlite3 application/vnd.sqlite3',
];

/** The further names that a container has when it holds sound and no picture. */
const SOUND_FORMATS: Readonly<Record<string, string>> = {
  mp4: 'm4a mp4 audio/mp4 audio/x-m4a',
  '3gp': '3gp 3ga audio/3gpp',
  '3g2': '3g2 audio/3gpp2',
  webm: 'webm weba audio/webm',
  mkv: 'mka mkv audio/matroska audio/x-matroska',
};

/** Text of no format that `mimes` could name. */
export const UNNAMED_TEXT: Format = { extensions: [], mediaTypes: ['text/plain'] };

function toFormat(names: readonly string[]): Format {
  return {
    extensions: names.filter((name) => !name.includes('/')),
    mediaTypes: names.filter((name) => name.includes('/')),
  };
}

const namesIn = (row: string): string[] => row.split(' ');

const TEXT_TABLE = TEXT_FORMATS.map((row) => toFormat(namesIn(row)));
const SIGNED_TABLE = SIGNED_FORMATS.map(namesIn);

/** The text format with this extension, in lower case, if there is one. */
export function textFormat(extension: string): Format | undefined {
  return TEXT_TABLE.find(({ extensions }) => extensions.includes(extension));
}

/** The format that text goes by under a file's name, or `undefined` if the name tells nothing. */
export function namedTextFormat(fileName: string): Format | undefined {
  if (SCRIPT_NAME.test(fileName)) return UNNAMED_TEXT;
  return fileName.includes('.') ? textFormat(fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase()) : undefined;
}

/** A format that was found in the content, under all its names. */
export function signedFormat(extension: string, mediaType?: string): Format {
  const known = SIGNED_TABLE.find(([usual]) => usual === extension) ?? [extension];
  return toFormat([...known, ...(mediaType ? [mediaType] : [])].map((name) => name.toLowerCase()));
}

/** What a container is when all its tracks are sound, or `undefined` for one that is never told apart. */
export function soundFormat(extension: string, containerType: string): Format | undefined {
  const row = SOUND_FORMATS[extension];
  return row ? { ...toFormat(namesIn(row)), containerType } : undefined;
}

/** Content that is truly each of these. */
export function allOf(...formats: readonly Format[]): Format {
  return {
    extensions: formats.flatMap(({ extensions }) => extensions),
    mediaTypes: formats.flatMap(({ mediaTypes }) => mediaTypes),
  };
}

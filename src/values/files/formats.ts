/** The names of one format. The first of each list is the usual one. */
export interface Format {
  readonly extensions: readonly string[];
  readonly mediaTypes: readonly string[];
}

const OPEN_XML = 'application/vnd.openxmlformats-officedocument';

/** Text that has no signature, and is known by its extension. */
const TEXT_FORMATS = [
  'txt text log text/plain',
  'csv text/csv application/csv',
  'tsv text/tab-separated-values',
  'json application/json',
  'jsonl ndjson application/x-ndjson application/jsonl',
  'geojson application/geo+json',
  'xml application/xml text/xml',
  'gpx application/gpx+xml',
  'kml application/vnd.google-earth.kml+xml',
  'svg image/svg+xml image/svg',
  'html htm text/html',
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

function toFormat(names: readonly string[]): Format {
  return {
    extensions: names.filter((name) => !name.includes('/')),
    mediaTypes: names.filter((name) => name.includes('/')),
  };
}

const namesIn = (row: string): string[] => row.split(' ');

/** The format that text goes by under a file's name. With no extension, it is plain text. */
export function textFormat(fileName: string): Format | undefined {
  const name = fileName.includes('.') ? fileName.toLowerCase() : '.txt';
  return TEXT_FORMATS.map((row) => toFormat(namesIn(row))).find(({ extensions }) =>
    extensions.some((extension) => name.endsWith(`.${extension}`)),
  );
}

/** A format that was found in the content, under all its names. */
export function signedFormat(extension: string, mediaType?: string): Format {
  const known = SIGNED_FORMATS.map(namesIn).find(([usual]) => usual === extension) ?? [extension];
  return toFormat([...known, ...(mediaType ? [mediaType] : [])].map((name) => name.toLowerCase()));
}

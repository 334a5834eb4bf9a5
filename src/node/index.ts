export { toFile, type Upload } from './to-file';

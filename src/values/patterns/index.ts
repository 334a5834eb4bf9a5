export { compilePattern } from './compile';
export { patternEnd } from './delimiters';

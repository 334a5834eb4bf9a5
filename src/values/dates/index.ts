export { compileDateFormat, type DateFormat } from './format';
export { type Moment, parseMoment } from './moment';
export { parseDate } from './parse';
export { isTimezone, timezoneFilter } from './timezones';

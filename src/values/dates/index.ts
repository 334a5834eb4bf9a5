export { compileDateFormat, type DateFormat } from './format';
export { type Moment, parseMoment } from './moment';
export { parseDate } from './parse';
export { isTimeFormat, parseTime } from './time';
export { isTimezone, timezoneFilter } from './timezones';

import { field } from './assert.js';

type Text = string | number;
type Flag = boolean | 0 | 1 | '0' | '1';

// Strings
field('string').is<string>();
field('email:rfc').is<string>();
field('url').is<string>();
field('uuid:4').is<string>();
field('alpha').is<string>();

// Text, which a number passes too
field('digits:5').is<Text, string>();
field('alpha_num').is<Text, string>();
field('regex:/^a/').is<Text, string>();
field(/^a/).is<Text, string>();
field('string|regex:/^a/').is<string>();

// Numbers
field('integer').is<Text, number>();
field('numeric').is<Text, number>();
field('decimal:2').is<Text, number>();
field('integer:strict').is<number>();
field('numeric:strict').is<number>();
field('integer|regex:/^1/').is<Text, number>();
field('string|integer').is<string>();
field('numeric|digits:5').is<Text, string>();
field('integer:strict|digits:5').is<number, string>();

// Yes and no
field('boolean').is<Flag, boolean>();
field('boolean:strict').is<boolean>();
field('boolean:loose').is<boolean | 0 | 1 | string, boolean>();
field('accepted').is<true | 1 | '1' | 'true' | 'yes' | 'on', true>();
field('declined').is<false | 0 | '0' | 'false' | 'no' | 'off', false>();
field('boolean|accepted').is<true | 1 | '1', true>();
field('string|boolean').is<'0' | '1', boolean>();
field('accepted_if:a,b').is<unknown>();

// Choices
field('in:a,b').is<'a' | 'b'>();
field('in:a,b,c,d,e,f').is<'a' | 'b' | 'c' | 'd' | 'e' | 'f'>();
field('in:1,2').is<'1' | '2' | 1 | 2 | true, '1' | '2'>();
field('in:true,0').is<'true' | '0' | 0 | boolean, 'true' | '0'>();
field('in:01,1.50').is<'01' | '1.50'>();
field('in:0.0000001').is<'0.0000001' | number, '0.0000001'>();
field('in:a, b').is<'a' | ' b'>();
field('in:"a,b",c,"d""e"').is<'a,b' | 'c' | 'd"e'>();
field('in:9:00,9:30').is<'9:00' | '9:30'>();
field('integer|in:1,2').is<'1' | '2' | 1 | 2, 1 | 2>();
field('in:-1,2.5|numeric:strict').is<-1 | 2.5>();
field('numeric|in:1.50').is<'1.50', number>();
field('string|in:1,2').is<'1' | '2'>();
field('in:a,b|in:b,c').is<'b'>();
field('array|in:a,b').is<('a' | 'b')[] | Record<string, 'a' | 'b'>>();
field('not_in:a,b').is<unknown>();

// Dates
field('date').is<string | Date, Date>();
field('date:Y-m-d').is<string | Date, Date>();
field('date_format:H:i').is<Text, string>();
field('date|date_format:Y-m-d').is<string, Date>();
field('after:today').is<unknown>();

// Containers with no children, and files
field('list').is<unknown[]>();
field('object').is<Record<string, unknown>>();
field('array').is<unknown[] | Record<string, unknown>>();
field('array|list').is<unknown[]>();
field('file|max:2M').is<File>();
field('image').is<File>();
field('mimes:pdf').is<File>();

// No type rule
field('').is<unknown>();
field([]).is<unknown>();
field('required|min:3').is<unknown>();
field('undeclared').is<unknown>();
field('undeclared:1|string').is<string>();
field('not:integer').is<unknown>();
field('not:in:a,b|string').is<string>();

// Null
field('nullable|string').is<string | null>();
field('nullable|integer').is<Text | null, number | null>();
field('present|nullable|date').is<string | Date | null, Date | null>();
field('required_if:a,b|nullable|string').is<string | null>();
field('required|nullable|string').is<string>();
field('filled|nullable|string').is<string>();

// The assertions themselves can fail.
// @ts-expect-error
field('string').is<Text>();
// @ts-expect-error
field('integer').is<Text>();
// @ts-expect-error
field('in:a,b').is<string>();
// @ts-expect-error
field('string').is<unknown>();

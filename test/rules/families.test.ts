import { testErrors, testOutput, testValues } from './tables';

testValues("Laravel's options", [
  ['boolean:strict', [true, false], [1, '0', 'true']],
  ['integer:strict', [1, -5], ['1', 1.5]],
  ['numeric:strict', [1.5], ['1.5', NaN]],
  ['integer', ['9223372036854775807', '-9223372036854775808'], ['9223372036854775808', '-9223372036854775809', 1e19]],
  ['decimal:7', [2e-7], [2e-6, '2e-7']],
  ['alpha:ascii', ['abc'], ['é', 'a1']],
  ['alpha_num:ascii', ['a1', 12], ['é1', '١']],
  ['alpha_dash:ascii', ['a-1_'], ['é-1']],
  ['email:rfc', ['jo@example'], ['jo']],
  ['email:rfc, filter', ['jo@example.com'], ['jö@example.com']],
  ['email:filter_unicode', ['jö@example.com'], ['jo@example']],
  ['email:strict', ['jo@example.com'], ['"jo"@example.com']],
  ['email:spoof', ['jo@example.com'], ['jо@example.com']],
  ['url', ['https://example.com', 'http://localhost'], ['example.com', 'javascript://a.b/%0aalert(1)', 'foo://a.b']],
  ['url:foo,https', ['foo://a.b', 'HTTPS://a.b'], ['http://a.b']],
  ['uuid:4', ['9b2c1d0e-3f4a-4b5c-8d6e-7f8091a2b3c4'], ['9b2c1d0e-3f4a-1b5c-8d6e-7f8091a2b3c4']],
  ['timezone:Europe', ['Europe/Kyiv'], ['Asia/Kolkata', 'europe/berlin']],
  ['timezone:per_country,NZ', ['Pacific/Auckland'], ['Europe/Berlin']],
  ['array:a,b', [{ a: 1 }, { a: 1, c: undefined }], [{ c: 1 }, [1], 'a']],
  ['array|in:a,b', [['a', 'b'], { k: 'a' }], [['a', 'c'], [['a']]]],
  ['in:a,b', ['a'], [['a'], null]],
  ['in:,null', ['null'], [null]],
  ['in:true,0', [true, false, 0], [1, 'false']],
  ['required_array_keys:0,1', [[1, 2]], [[1], 'ab']],
  ['required_array_keys:length', [{ length: 1 }], [[1]]],
  ['in_array_keys:constructor', [{ constructor: 1 }], [{ a: 1 }]],
]);

testValues("Rakit's rules", [
  ['alpha_spaces', ['Mary Ann', 'Zoë Ünal', '山田 太郎'], ['R2 D2', "O'Neil", 5]],
  [
    'extension:png,.JPG',
    ['a.png', 'dir/a.b.PNG', 'a.jpg', 'https://example.com/a.png?size=2#top'],
    ['a.gif', 'png', 'a.png.exe', 'https://example.png', 'https://example.com/?file=a.png', 5],
  ],
  ['date:d/m/Y', ['29/02/2024', new Date(0)], ['29/02/2023', '2024-02-29', 5]],
  ['url:mailto', ['mailto:jo@example.com', 'mailto:jo@example.com?subject=Hi'], ['mailto:jo', 'https://example.com']],
  ['url:jdbc', ['jdbc:mysql://localhost:3306/shop'], ['jdbc:mysql', 'mysql://localhost']],
]);

testValues("Valitron's rules", [
  ['length:3', ['abc', '😀😀😀', 123], ['ab', 'abcd', 3, [1, 2, 3], true, null]],
  ['integer|length:3', ['100'], ['3']],
  ['length_min:2', ['ab', 10], ['😀', 9]],
  ['length_max:2', ['😀😀', 99], ['abc', 100, []]],
  ['length_between:2,3', ['ab', 'abc'], ['a', 'abcd']],
  ['slug', ['my-post_2', 2024], ['my post', 'café', 'a/b', 'a\n']],
  ['subset:a,b,1', [['a'], ['b', 'a', 1], [], 'a'], [['a', 'c'], [['a']], [null], 'c']],
  ['contains_unique', [[1, 2], [], [{ a: 1 }, { a: 2 }]], [[1, 2, 1], [{ a: [1] }, { a: [1] }], { a: 1, b: 1 }, 'ab']],
  ['includes:Cat', ['a Cat', 'Catalog'], ['a cat', ['Cat']]],
  ['includes:Cat,ignore_case', ['a cAT'], ['a dog']],
  ['includes:"a,b"', ['1a,b2'], ['a']],
  ['credit_card', ['4111111111111111', '4111 1111 1111 1111'], ['4111111111111112', '0', 'abc', 4111111111111111]],
  ['credit_card:visa', ['4111-1111-1111-1111'], ['5555555555554444']],
  ['credit_card:mastercard', ['5555555555554444', '2223003122003222'], ['4111111111111111']],
  ['credit_card:amex,dinersclub', ['378282246310005', '30569309025904'], ['6011111111111117']],
  ['credit_card:discover', ['6011111111111117'], ['378282246310005']],
  ['credit_card:jcb,unionpay', ['3530111333300000', '6200000000000005'], ['4111111111111111']],
]);

testValues("other small validators' rules", [
  ['not:in:a,b', ['c', undefined, ''], ['a', 'b']],
  ['not:regex:/a|b/|max:2', ['cd'], ['a', 'b', 'cde']],
  ['not:not:integer', [1], ['a']],
  ['not:required', [undefined, null], ['a']],
  ['not:missing', [null], [undefined]],
  [[['not', 'in', 'a,b', 'c']], ['a'], ['a,b', 'c']],
  ['empty', [undefined, null, ' ', [], {}], ['a', 0, false, [0]]],
  ['luhn', ['79927398713', 79927398713], ['79927398710', 'abc', '-0']],
  ['money', ['12', '1,234.50', '$5', '-€ 0.5', 9.99], ['1.234', '12,34', '1e3', '$', 0.001, true]],
  ['time', ['00:00', '9:05', '23:59:59', '9:30 PM', '12:00am'], ['24:00', '12:60', '13:00 pm', '9', '09:30\n', 930]],
  ['phone', ['+44 20 7946 0958', '(415) 555-2671'], ['12345', 'call me', '+1234567890123456', 4155552671]],
  ['phone:US,de', ['415-555-2671', '+49 30 901820'], ['+44 20 7946 0958']],
  ['postal_code', ['SW1A 1AA', '10115', 10115], ['!!', 'a very long code']],
  ['postal_code:CA,nl', ['K1A 0B1', '1012 AB'], ['10115']],
  ['city', ['São Paulo', "St. John's", 'Aix-en-Provence', '東京'], ['Area 51', '...', '<b>', 5]],
  ['phrase', ['Hello, world!', '¿Qué tal?'], ['Route 66', 'a + b', 5]],
]);

testValues('our own rules', [
  ['object', [{}, { a: 1 }, Object.create(null), new (class Point {})()], [[], [1], null, 'a', new Date(0), new Map()]],
  ['list', [[], [1]], [{}, { 0: 'a' }]],
  ['boolean:loose', [true, 0, '1', 'true', 'false', 'yes', 'no', 'on', 'OFF'], ['y', 'maybe', 'affirmative', 2, null]],
  ['iban', ['DE89370400440532013000', 'GB82 WEST 1234 5698 7654 32'], ['DE89370400440532013001', 'DE89', 5]],
  ['bic', ['DEUTDEFF', 'DEUTDEFF500'], ['DEUTDEF', 'DEUTZZFF', 5]],
  ['isbn', ['978-0-306-40615-7', '0306406152', '080442957X'], ['978-0-306-40615-8', '4006381333931']],
  ['country_code', ['DE', 'us'], ['UK', 'DEU', 49]],
  ['currency_code', ['EUR', 'jpy'], ['EURO', 'ABC', 978]],
  ['domain', ['example.com', 'a.b.example.co.uk'], ['localhost', 'https://example.com', '-a.com', 'a..com', '1.2.3.4']],
]);

testOutput('trim', [
  [{ x: 'trim' }, { x: ' \u00a0a b\u200b\n' }, { x: 'a b' }],
  [{ x: 'max:1|trim' }, { x: ' a ' }, { x: 'a' }],
  [
    { x: 'trim', y: 'trim' },
    { x: 5, y: [' a '] },
    { x: 5, y: [' a '] },
  ],
  [{ 'x.*': 'trim' }, { x: [' a', 'b'] }, { x: ['a', 'b'] }],
]);

testOutput('default', [
  ...[undefined, null, ' ', [], {}].map((x) => [{ x: 'required|default:a' }, { x }, { x: 'a' }]),
  ...[0, false, 'b'].map((x) => [{ x: 'default:a' }, { x }, { x }]),
  [{ x: 'default:"a,b"', y: 'default:""' }, {}, { x: 'a,b', y: '' }],
  [{ x: 'boolean|default:true', y: 'boolean:strict|default:0' }, {}, { x: true, y: false }],
  [{ x: 'integer:strict|default:5', y: 'integer|default:5' }, {}, { x: 5, y: '5' }],
  [{ 'x.y.z': 'default:a' }, {}, { x: { y: { z: 'a' } } }],
  [{ 'x.*.a': 'default:1' }, { x: [{}, { a: '2' }] }, { x: [{ a: '1' }, { a: '2' }] }],
  [{ x: 'sometimes|default:a', y: 'sometimes|default:a' }, { y: '' }, { y: 'a' }],
]);

testErrors('a changed value is checked', [
  [{ x: 'default:a|integer:strict' }, {}, ['x:integer']],
  [{ x: 'default:maybe|boolean' }, {}, ['x:boolean']],
  [{ x: 'required|trim' }, { x: '\u00a0' }, ['x:required']],
]);

testErrors(
  'other spellings, whose errors carry the main name',
  [
    ['bool', true, 'a', 'boolean'],
    ['bool:strict', true, 1, 'boolean'],
    ['int', '1', 1.5, 'integer'],
    ['float', '1.5', 'a', 'numeric'],
    ['optional|required', undefined, '', 'required'],
    ['defaults:1|integer', null, 'a', 'integer'],
    ['equals:other', 'o', 'a', 'same'],
    ['equal_to:other', 'o', 'a', 'same'],
    ['not_equal_to:other', 'a', 'o', 'different'],
    ['alpha_numeric', 'a1', 'a-', 'alpha_num'],
    ['choices:a,b', 'b', 'c', 'in'],
    ['in_list:a,b', 'b', 'c', 'in'],
    ['in_range:1,3', 3, 4, 'between'],
    ['min_length:2', 10, 9, 'length_min'],
    ['max_length:2', 99, 100, 'length_max'],
    ['exact_length:2', 'ab', 2, 'length'],
    ['date_before:2024-01-02', '2024-01-01', '2024-01-02', 'before'],
    ['date_after:2024-01-02', '2024-01-03', '2024-01-02', 'after'],
    ['list_contains:a', ['b', 'a'], ['b'], 'contains'],
    ['array_has_keys:a,b', { a: 1, b: null }, { a: 1 }, 'required_array_keys'],
    ['zip', '94103-1234', 'K1A 0B1', 'postal_code'],
    ['requiredIf:other,o', 'a', '', 'required_if'],
    ['inRange:1,3', 3, 4, 'between'],
  ].map(([rules, good, bad, name]) => [{ good: rules, bad: rules }, { good, bad, other: 'o' }, [`bad:${name}`]]),
);

testValues('patterns', [
  ['regex:/^(a|b{1,2})$/i|max:1', ['A', 'b'], ['bb', 'c']],
  ['regex:/^[/|]$/|string', ['/', '|'], ['a']],
  ['regex:/^a\\/|b$/', ['a/', 'b'], ['a']],
  ['regex:#^(a#|b)$#', ['a#', 'b'], ['a']],
  ['regex:{^a{2}$}', ['aa'], ['a']],
  ['regex:/\\A[\\pL\\-]+\\z/u', ['Zoë-Ann'], ['a1']],
  ['regex:/^ a \\d # a digit\n$/xD', ['a1'], ['a 1', 'a1\n']],
  ['regex:/^\\d+$/', [12], ['12\n', true, [1], null]],
  ['not_regex:/^a|,$/', ['ba', 1], ['ab', 'b,', ['b']]],
  [[/a/g], ['a', 'a', 'ba'], ['b']],
  [[/a/y], ['a', 'a'], ['ba']],
  [/^\d$/, [1], [10]],
]);

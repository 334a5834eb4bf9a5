import { ruleSet } from './assert.js';

type Text = string | number;

// Keys that are there
ruleSet({ a: 'string' }).is<{ a?: string }>();
ruleSet({ a: 'required|string', b: 'present|string', c: 'string|default:x' }).is<{ a: string; b: string; c: string }>();
ruleSet({ a: 'accepted|boolean:strict', b: 'declined|boolean:strict' }).is<{ a: true; b: false }>();
ruleSet({ a: 'required_with:b', b: 'present_if:a,1', c: 'filled' }).is<{ a?: unknown; b?: unknown; c?: unknown }>();
ruleSet({ a: 'sometimes|required', b: 'optional|default:1' }).is<{ a?: unknown; b?: unknown }>();
ruleSet({ a: 'exclude|required', b: 'required|exclude_unless:a,1' }).is<{ a?: unknown; b?: unknown }>();

// Named children
ruleSet({ 'a.b': 'string' }).is<{ a?: { b?: string } }>();
ruleSet({ 'a.b.c': 'required|integer' }).is<{ a: { b: { c: Text } } }, { a: { b: { c: number } } }>();
ruleSet({ a: 'array', 'a.b': 'string|default:x' }).is<{ a: { b: string } }>();
ruleSet({ 'a.b': 'sometimes|required|string' }).is<{ a?: { b?: string } }>();
ruleSet({ a: 'sometimes', 'a.b': 'required|string' }).is<{ a?: { b: string } }>();
ruleSet({ a: 'nullable', 'a.b': 'string' }).is<{ a?: { b?: string } | null }>();
ruleSet({ a: 'nullable', 'a.b': 'required|string' }).is<{ a: { b: string } }>();
ruleSet({ a: 'nullable', 'a.b': 'string|default:x' }).is<{ a: { b: string } | null }>();
ruleSet({ 'v1\\.0.a': 'required|string', 'a*': 'string' }).is<{ 'v1.0': { a: string }; 'a*'?: string }>();
ruleSet({ 0: 'required|string', 'a.0': 'string' }).is<{ 0: string; a?: { 0?: string } }>();
ruleSet({ a: 'list', 'a.0': 'required|string' }).is<{ a: { 0: string } & unknown[] }>();

// Rows
ruleSet({ a: 'required|list', 'a.*': 'integer' }).is<{ a: Text[] }, { a: number[] }>();
ruleSet({ a: 'object', 'a.*': 'integer' }).is<{ a?: Record<string, Text> }, { a?: Record<string, number> }>();
ruleSet({ a: 'array', 'a.*': 'string' }).is<{ a?: string[] | Record<string, string> }, { a?: string[] }>();
ruleSet({ 'a.*': 'required|string' }).is<{ a?: string[] | Record<string, string> }, { a?: string[] }>();
ruleSet({ a: 'nullable|list', 'a.*': 'nullable|string' }).is<{ a?: (string | null)[] | null }>();
ruleSet({ a: 'list', 'a.*.b': 'required|string', 'a.*.c': 'url' }).is<{ a?: { b: string; c?: string }[] }>();
ruleSet({ a: 'list', 'a.*': 'list', 'a.*.*': 'string' }).is<{ a?: string[][] }>();
ruleSet({ '*.id': 'required|integer' }).is<{ id: Text }[] | Record<string, { id: Text }>, { id: number }[]>();

// Overlapping patterns
ruleSet({ a: 'list', 'a.*': 'alpha_num', 'a.0': 'integer' }).is<{ a?: Text[] }, { a?: Text[] }>();
ruleSet({ 'a.*': 'string', 'a.b': 'required' }).is<{ a: { b: string } & Record<string, string> }>();

// @ts-expect-error
ruleSet({ a: 'string' }).is<{ a: string }>();
// @ts-expect-error
ruleSet({ a: 'required|string' }).is<{ readonly a: string }>();
// @ts-expect-error
ruleSet({ 'a.b': 'required|string' }).is<{ a: { b?: string } }>();

import { Dto, morph } from 'rulepipe/dto';
import { describe, expect, test } from 'vitest';
import { engines } from '../engines';
import { errorsOf, failuresOf, Line } from './fixtures';

class Post extends Dto({ title: 'required|string' }, { mapInput: { headline: 'title' } }) {}
class Video extends Dto({ seconds: 'required|integer' }, { defaults: { seconds: 60 } }) {}
const item = morph('item_type', { post: Post, video: Video });

describe.each(engines)('in the $engine engine', ({ createValidator }) => {
  const validator = createValidator();
  class Comment extends Dto({ item_type: 'string', item }, { validator }) {}

  test('a class is a rule in a plain schema', () => {
    const schema = validator.compile({ first: ['nullable', Line], 'lines.*': Line });
    const data = { first: null, lines: [{ sku: 'A', qty: '1' }] };
    expect(schema.parse(data)).toStrictEqual({ first: null, lines: [Line.from(data.lines[0])] });
    expect(schema.validate(data).validated()).toStrictEqual(data);
    expect(schema.passes({ first: {} })).toBe(false);
    expect(schema.parse({})).toEqual({});
  });

  test.each([
    [{ item_type: 'post', item: { headline: 'Hi', seconds: 1 } }, Post.from({ title: 'Hi' })],
    [{ item_type: 'video', item: { title: 'Hi' } }, Video.from({ seconds: 60 })],
    [{ item_type: 'other' }, undefined],
  ])('morph picks the class for %j', (data, expected) => {
    expect(Comment.from(data).item).toStrictEqual(expected);
  });

  test.each(['audio', 'constructor', '__proto__', 'toString', undefined])('the type %s is unknown', (item_type) => {
    expect(errorsOf(() => Comment.from({ item_type, item: {} })).toArray()).toEqual({
      item: { morph: 'Item type must be post or video.' },
    });
  });

  test('under a wildcard, the type is in the same row', () => {
    const Feed = Dto({ 'items.*.item_type': 'required', 'items.*.item': item }, { validator });
    const items = [
      { item_type: 'video', item: {} },
      { item_type: 'post', item: { headline: 'Hi' } },
    ];
    expect(Feed.from({ items }).items.map((row) => row.item.constructor)).toEqual([Video, Post]);
    const bad = [
      { item_type: 'post', item: {} },
      { item_type: ['post'], item: {} },
    ];
    expect(failuresOf(() => Feed.from({ items: bad }))).toEqual(['items.0.item.title:required', 'items.1.item:morph']);
  });

  test('a row of a list holds its own type', () => {
    const schema = validator.compile({ '*': morph('kind', { 1: Post, 2: Video }) });
    expect(schema.parse([{ kind: 2 }, { kind: '1', title: 'Hi' }]).map((row) => row.constructor)).toEqual([
      Video,
      Post,
    ]);
  });

  test('a dotted key names any other field', () => {
    const schema = validator.compile({ 'items.*': morph('meta.type', { video: Video }) });
    expect(schema.parse({ meta: { type: 'video' }, items: [{}] }).items[0]).toBeInstanceOf(Video);
  });

  test('a morph inside a morph reads the mapped type', () => {
    const Share = Dto({ item_type: 'string', item }, { mapInput: { kind: 'item_type', what: 'item' } });
    const Event = Dto({ type: 'string', of: morph('type', { share: Share }) }, { validator });
    const event = Event.from({ type: 'share', of: { kind: 'post', what: { headline: 'Hi' } } });
    expect(event.of.item).toStrictEqual(Post.from({ title: 'Hi' }));
  });

  test('fill follows a change of type', () => {
    const comment = Comment.from({ item_type: 'post', item: { title: 'Hi' } });
    expect(comment.fill({ item_type: 'video' }).item).toStrictEqual(Video.from({}));
  });
});

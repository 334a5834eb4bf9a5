import { createSocket } from 'node:dgram';
import { once } from 'node:events';

const TYPES = { 1: 'A', 15: 'MX', 28: 'AAAA' };
const CODES = { SERVFAIL: 2, NXDOMAIN: 3, REFUSED: 5 };

const encodeName = (name) =>
  Buffer.from([...name.split('.').filter(Boolean), ''].flatMap((label) => [label.length, ...Buffer.from(label)]));

/** The data of a record, or else the way in which the server fails. */
const A = Buffer.of(192, 0, 2, 1);
const AAAA = Buffer.from('20010db8000000000000000000000001', 'hex');
const mx = (exchange) => Buffer.concat([Buffer.of(0, 0), encodeName(exchange)]);
const always = (failure) => ({ A: failure, AAAA: failure, MX: failure });

const ZONE = {
  'v4.test': { A },
  'v6.test': { AAAA },
  'mail.test': { MX: mx('v4.test') },
  'no-mail.test': { A, MX: mx('.') },
  'bare.test': {},
  'xn--bcher-kva.test': { A },
  'half-broken.test': { A: 'SERVFAIL', AAAA },
  'half-silent.test': { A, AAAA: 'SILENCE' },
  'unsure.test': { AAAA: 'SERVFAIL' },
  'broken-and-refused.test': { A: 'SERVFAIL', AAAA: 'REFUSED' },
  'broken-mail.test': { A, MX: 'SERVFAIL' },
  'broken.test': always('SERVFAIL'),
  'refused.test': always('REFUSED'),
  'silent.test': always('SILENCE'),
};

function readQuestion(query) {
  const labels = [];
  let at = 12;
  for (; query[at] > 0; at += query[at] + 1) labels.push(query.toString('latin1', at + 1, at + 1 + query[at]));
  return { name: labels.join('.').toLowerCase(), type: query.readUInt16BE(at + 1), bytes: query.subarray(12, at + 5) };
}

function reply(query, question, answer) {
  const hasRecord = answer instanceof Buffer;
  const header = Buffer.of(
    query[0],
    query[1],
    0x85,
    0x80 | (CODES[answer] ?? 0),
    0,
    1,
    0,
    hasRecord ? 1 : 0,
    0,
    0,
    0,
    0,
  );
  const record = hasRecord ? [Buffer.of(0xc0, 12, 0, question.type, 0, 1, 0, 0, 0, 0, 0, answer.length), answer] : [];
  return Buffer.concat([header, question.bytes, ...record]);
}

/** Serves the zone above on loopback, and keeps each question as `A v4.test`. */
export async function startDnsServer() {
  const socket = createSocket('udp4');
  const questions = [];
  socket.on('message', (query, { port, address }) => {
    const question = readQuestion(query);
    const type = TYPES[question.type];
    questions.push(`${type} ${question.name}`);
    const answer = Object.hasOwn(ZONE, question.name) ? ZONE[question.name][type] : 'NXDOMAIN';
    if (answer !== 'SILENCE') socket.send(reply(query, question, answer), port, address);
  });
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  return {
    servers: [`127.0.0.1:${socket.address().port}`],
    questions,
    nextQuestion: () => once(socket, 'message'),
    close: () => void socket.close(),
  };
}

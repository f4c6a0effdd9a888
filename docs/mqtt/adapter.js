// Lets `fsm-workbench run --exec` test the aedes broker as one MQTT client. See ../mqtt.md.
import { Aedes } from 'aedes';
import mqtt from 'mqtt-packet';
import { createInterface } from 'node:readline';
import { Duplex } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';

const TOPIC = 'news';
/** With --bug the broker acknowledges UNSUBSCRIBE, but the subscription stays. */
const UNSUBSCRIBED = process.argv.includes('--bug') ? 'news/' : TOPIC;

const PACKETS = new Map([
  ['connect', { cmd: 'connect', clientId: 'tester', clean: false, keepalive: 0 }],
  ['subscribe', { cmd: 'subscribe', messageId: 1, subscriptions: [{ topic: TOPIC, qos: 0 }] }],
  ['unsubscribe', { cmd: 'unsubscribe', messageId: 2, unsubscriptions: [UNSUBSCRIBED] }],
  ['publish', { cmd: 'publish', topic: TOPIC, payload: 'hello', qos: 0 }],
  ['disconnect', { cmd: 'disconnect' }],
]);

/**
 * The broker runs in this process and touches no network or disk, so all that it does is done
 * within a few turns of the event loop. Over a network one would wait for some time instead.
 */
const QUIET_TURNS = 20;

let broker;
let connection;
const events = [];

/** A connection in memory, which notes what the broker sends, and when it hangs up. */
function connect() {
  const parser = mqtt.parser().on('packet', (packet) => events.push(nameOf(packet)));
  const stream = new Duplex({
    read() {},
    write(bytes, _encoding, done) {
      parser.parse(bytes);
      done();
    },
  });
  stream.on('close', () => events.push('closed'));
  broker.handle(stream);
  return stream;
}

function nameOf({ cmd, sessionPresent }) {
  if (cmd !== 'connack') return cmd.toUpperCase();
  return sessionPresent ? 'CONNACK_resumed' : 'CONNACK_new';
}

/** What has happened by the time that the broker is quiet. */
async function settle() {
  for (let quiet = 0; quiet < QUIET_TURNS; quiet++) {
    const seen = events.length;
    await nextTurn();
    if (events.length > seen) quiet = 0;
  }
  return events.splice(0).join('+') || 'nothing';
}

async function stop() {
  connection?.destroy();
  if (broker) await new Promise((done) => broker.close(done));
  await settle();
}

/** A new broker has forgotten the session. */
async function reset() {
  await stop();
  broker = await Aedes.createBroker();
  return {};
}

async function step(input) {
  if (!connection || connection.destroyed) connection = connect();
  connection.push(mqtt.generate(PACKETS.get(input)));
  return { output: await settle() };
}

for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  console.log(JSON.stringify(await (request.reset ? reset() : step(request.input))));
}
await stop();

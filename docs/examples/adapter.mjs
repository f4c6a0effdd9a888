// A turnstile for `--exec`. With --faulty, it stays open after a push.
import { createInterface } from 'node:readline';

const isFaulty = process.argv.includes('--faulty');
let isOpen = false;

function step(input) {
  const wasOpen = isOpen;
  isOpen = input === 'coin' || (isFaulty && wasOpen);
  return input === 'coin' ? 'none' : wasOpen ? 'free' : 'locked';
}

for await (const line of createInterface({ input: process.stdin })) {
  const { reset, input } = JSON.parse(line);
  if (reset) isOpen = false;
  console.log(JSON.stringify(reset ? {} : { output: step(input) }));
}

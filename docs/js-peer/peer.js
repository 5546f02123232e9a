// An optimiser that keeps the hinted order of trains, and waits for no transfer.
// Usage: node peer.js PEER_PROTO grpc://127.0.0.1:PORT
const grpc = require("@grpc/grpc-js");
const loader = require("@grpc/proto-loader");

class NoSolution extends Error {}

// Starts each step as early as those before it allow.
function schedule({ trains, precedences }, hint) {
  const starts = trains.map(() => []);
  const freeAt = new Map();
  const events = [];
  const startOf = (step) => starts[step.train][step.operation];
  const start = (train, operation) => {
    const operations = trains[train].items;
    const [before, own] = [operations[operation - 1], operations[operation]];
    let time = Math.max(own.earliest_s, before ? starts[train][operation - 1] + before.min_duration_s : 0);
    for (const { resource } of own.uses) {
      for (const [other, free] of freeAt.get(resource) ?? []) if (other !== train) time = Math.max(time, free);
    }
    for (const { before, after, gap_s } of precedences) {
      if (after.train === train && after.operation === operation) time = Math.max(time, startOf(before) + gap_s);
    }
    if (!(time <= (own.latest_s ?? Infinity))) throw new NoSolution("the hinted order gives no plan");
    for (const { resource, release_s } of before?.uses ?? []) {
      const users = freeAt.get(resource) ?? new Map();
      freeAt.set(resource, users.set(train, Math.max(users.get(train) ?? 0, time + release_s)));
    }
    starts[train][operation] = time;
    events.push({ time_s: time, train, operation });
    if (operation === operations.length - 2) start(train, operation + 1);
  };
  const order = hint.length ? hint : trains.flatMap(({ items }, train) => items.map((_, operation) => ({ train, operation })));
  for (const step of order) if (startOf(step) === undefined) start(step.train, step.operation);
  return { startOf, events: events.sort((a, b) => a.time_s - b.time_s) };
}

function solve({ problem, hint }) {
  const { startOf, events } = schedule(problem, hint);
  const dropped = problem.transfers.flatMap((each, index) =>
    startOf(each.after) < startOf(each.before) + each.gap_s ? [index] : [],
  );
  let cost = 0;
  for (const { step, threshold_s, per_second, increment } of problem.costs) {
    if (startOf(step) >= threshold_s) cost += increment + per_second * (startOf(step) - threshold_s);
  }
  for (const { weight, step, threshold_s, transfers } of problem.groups) {
    const missed = transfers.filter(({ items }) => dropped.includes(items[0])).map(({ items }) => items[1]);
    cost += weight * Math.max(0, startOf(step) - threshold_s, ...missed);
  }
  return { plan: { events, cost, dropped_transfers: dropped }, bound: 0 };
}

// It keeps no state, so a request that comes again simply gets the same reply again.
function answer({ hello, solve: solving }) {
  if (hello?.version === 1 && hello.role === "optimiser") return { hello: { ...hello, name: "hinted order" } };
  if (!solving) return { failure: { text: "this is an optimiser, of version 1" } };
  try {
    return { solve: solve(solving) };
  } catch (error) {
    return { failure: { text: error.message, has_no_solution: error instanceof NoSolution } };
  }
}

const [proto, address] = process.argv.slice(2);
const definition = loader.loadSync(proto, { keepCase: true, longs: Number, defaults: true });
const server = new grpc.Server({ "grpc.max_receive_message_length": 2 ** 30 });
server.addService(definition["railloop.v1.Peer"], {
  Call: ({ request }, reply) => reply(null, { number: request.number, ...answer(request) }),
});
server.bindAsync(address.replace("grpc://", ""), grpc.ServerCredentials.createInsecure(), (error, port) => {
  if (error) throw error;
  console.log(`Serving on port ${port}`);
});

// The product's clients unpack a message at once, as a browser does. `ws` would give each socket a zlib
// stream and queue their work for a few threads, so that 2,000 devices would mostly wait for each other.
// This is right only without context takeover, and for messages of one frame: the product sends no other.
import { constants, inflateRawSync } from "node:zlib";
import WebSocket, { PerMessageDeflate } from "ws";

PerMessageDeflate.prototype.decompress = (data, _isLast, done) => {
  const message = inflateRawSync(data, { finishFlush: constants.Z_SYNC_FLUSH });
  // `ws` expects the answer only after this call has returned.
  queueMicrotask(() => done(null, message));
};

export function dial(port, options) {
  return new WebSocket(`ws://127.0.0.1:${port}/api/v1/sync`, options);
}

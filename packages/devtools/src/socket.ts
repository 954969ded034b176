/** The server tells its sockets apart by their subprotocol. */
type SocketName = "skia" | "live";

/** Connects to the `app debug` that served this page. */
export function openSocket(name: SocketName): WebSocket {
  const socket = new WebSocket(`ws://${location.host}/`, name);
  socket.binaryType = "arraybuffer";
  return socket;
}

import { createElement } from 'react';
import {
  registerClientReference,
  renderToReadableStream,
} from 'react-server-dom-turbopack/server.edge';

const Client = registerClientReference(() => null, 'client', 'default');
const manifest = { 'client#default': { id: 'client', chunks: [], name: 'default' } };

/** Renders a server component that hands `value` to a client component. */
export function render(value) {
  const Server = () => createElement(Client, { value });
  return renderToReadableStream(createElement(Server), manifest, { onError() {} });
}

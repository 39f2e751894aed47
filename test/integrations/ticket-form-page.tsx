import { createRoot } from 'react-dom/client';
import { TicketForm } from '../../examples/recipes/ticket-form';

const saved = document.body.appendChild(document.createElement('output'));

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <TicketForm onSave={(ticket) => saved.append(JSON.stringify(ticket))} />,
);

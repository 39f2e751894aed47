import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { type } from 'arktype';
import { defineEnum } from 'define-enum';
import { useForm } from 'react-hook-form';
import { Priority, Status } from './enums';

const Ticket = type({
  status: Status,
  priority: defineEnum(Priority, { message: () => 'Choose a priority.' }),
});

export function TicketForm({ onSave }: { onSave: (ticket: typeof Ticket.infer) => void }) {
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(Ticket),
  });

  return (
    <form onSubmit={handleSubmit((ticket) => onSave(ticket))}>
      <select aria-label="Status" {...register('status')}>
        {Status.entries.map(toOption)}
      </select>
      <select aria-label="Priority" {...register('priority')}>
        <option value="">Choose…</option>
        {Priority.entries.map(toOption)}
      </select>
      {formState.errors.priority && <p role="alert">{formState.errors.priority.message}</p>}
      <button>Save</button>
    </form>
  );
}

const toOption = ({ value, label }: { value: string; label: string }) => (
  <option key={value} value={value}>
    {label}
  </option>
);

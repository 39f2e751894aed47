import { type } from 'arktype';
import { Priority, Status } from './enums';

export const Ticket = type({ status: Status, priority: Priority });

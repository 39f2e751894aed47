import { defineEnum } from 'define-enum';

const LogLevel = defineEnum(['debug', 'info', 'error'], { name: 'LOG_LEVEL', ignoreCase: true });

export const logLevel = () => LogLevel.parse(process.env.LOG_LEVEL || LogLevel.info);

/** `[INFO] `, perhaps after a time. */
export const LOG_PREFIX = /^(?:[\d:.TZ-]{8,30} )?(?:\[\w+\] ?)?/;

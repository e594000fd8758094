/** The standard puts `#NEXUS` first, but programs put their comments before it. */
export const NEXUS_START = /^\s*(?:\[(?:[^[\]]|\[[^[\]]*\])*\]\s*)*#nexus/i;

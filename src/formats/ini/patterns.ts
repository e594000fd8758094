export const SECTION = /^\s*\[([^[\]]+)\]\s*(?:[;#].*)?$/;
export const PAIR = /^\s*([^\s=:[][^=:]*?)\s*[=:]\s*(.*)$/;

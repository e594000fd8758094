export const PREORDER_NAME = /\s*(?:input:?\s*)?pre[-_ ]?order\w*\s*[:=]?\s*/iy;

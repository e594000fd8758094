export const TRAVERSAL_NAME =
  /\b(pre|in|post|level)(?:[-_ ]?order(?:[-_ ]?(?:traversal|sequence))?(?:\[\])?[ \t]*(?:is\b)?[ \t]*[:=]?|(?:\[\])? *[:=])/gi;

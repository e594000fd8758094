/** What stands before the array in an exercise: `Example 1:`, `Input:` (perhaps bold), `root =`, a quote. */
export const ARRAY_PREFIX =
  /\s*(?:\*{0,2}(?:example|示例) ?\d*[:：]\*{0,2}\s*)?(?:\*{0,2}(?:input|output|expected|level[-_ ]?order|输入|输出)\*{0,2}(?: *[:：=]\*{0,2}|\s*(?=\[|\w+ *=))\s*)?(?:(?:[a-z][\w[\]<>]{0,30} +)?[a-z_][\w[\]]{0,30} *=\s*(?:new \w+\[\] *|[\w.]+\((?=\[[^()\n]{0,2000}\]\)))?)?(?:["'`](?=\[[^\]"'\n]{1,50},))?/iy;

/** A prompt, or a declaration such as `TreeNode root = `, before a value. */
export const BEFORE_VALUE = /\s*(?:(?:>>>|ghci>) *)?(?:(?:[\w<>*&:]+ +){0,3}[\w.]+ *=(?!=) *)?/y;

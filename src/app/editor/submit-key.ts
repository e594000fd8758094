/** Ctrl+Enter, or ⌘+Enter on a Mac. */
export function isSubmitKey({ key, ctrlKey, metaKey, isComposing }: KeyboardEvent): boolean {
  return key === 'Enter' && (ctrlKey || metaKey) && !isComposing;
}

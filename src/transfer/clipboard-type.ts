/** The CSS goes beside the blocks on the clipboard, under a type that nothing else reads. */
export const CSS_TYPE = 'text/x-kntnt-global-styles';

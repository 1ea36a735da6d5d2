/** The editor's own CSS, which the site does not have. */
const EDITOR_FILE =
	/\/wp-admin\/|\/css\/dist\/(?!block-library\/(?:style|theme|classic|common|elements))|\/blocks\/[^/]+\/editor[.-]/;

export const isEditorSheet = ( { href }: CSSStyleSheet ): boolean =>
	EDITOR_FILE.test( href ?? '' );

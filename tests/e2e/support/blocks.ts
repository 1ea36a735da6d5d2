export const group = ( className: string, inner: string ) =>
	`<!-- wp:group {"className":"${ className }"} --><div class="wp-block-group ${ className }">${ inner }</div><!-- /wp:group -->`;

export const BUTTON =
	'<!-- wp:buttons --><div class="wp-block-buttons"><!-- wp:button {"className":"cta"} --><div class="wp-block-button cta"><a class="wp-block-button__link wp-element-button">Buy</a></div><!-- /wp:button --></div><!-- /wp:buttons -->';

/** A group in which only the content may be changed, as in a pattern. */
export const contentOnly = ( inner: string ) =>
	`<!-- wp:group {"templateLock":"contentOnly"} --><div class="wp-block-group">${ inner }</div><!-- /wp:group -->`;

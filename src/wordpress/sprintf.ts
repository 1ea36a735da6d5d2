import { isRTL, sprintf as format } from '@wordpress/i18n';

/** Signs at either end of a word, which right-to-left text would move to the other. */
const HAS_LOOSE_END = /^[^\p{L}]|[^\p{L}\d]$/u;

/** Has code, such as `-mt-2`, keep its own direction in a right-to-left admin. */
export const isolated = ( code: string ): string =>
	isRTL() && HAS_LOOSE_END.test( code ) ? `\u2068${ code }\u2069` : code;

/** Fills in a text that is heard and never seen. */
export const spoken = format as (
	text: string,
	...values: unknown[]
) => string;

/** Fills in a translated text. */
export const sprintf = (
	text: string,
	...values: ( string | number )[]
): string =>
	spoken(
		text,
		...values.map( ( value ) =>
			typeof value === 'string' ? isolated( value ) : value
		)
	);

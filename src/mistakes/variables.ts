import { _n } from '@wordpress/i18n';
import type { Steps } from '../css/scan';
import type { VariableUse } from '../css/variables';
import { sprintf } from '../wordpress/sprintf';
import { nearest, replacing, type Mistake } from './mistake';

/** Each guess looks at every name, so in a text with very many unknown ones only the first get a guess. */
const MOST_GUESSES = 100;

const withoutDigits = ( name: string ): string => name.replace( /\d+/g, '' );

/** Marks each variable that nothing defines, once. Its fix mends all its uses. */
export function* checkVariables(
	uses: VariableUse[],
	defined: Set< string >
): Steps< Mistake[] > {
	const unknown = new Map< string, VariableUse[] >();
	for ( const use of uses.filter(
		( { name, hasFallback } ) => ! hasFallback && ! defined.has( name )
	) ) {
		unknown
			.set( use.name, unknown.get( use.name ) ?? [] )
			.get( use.name )!
			.push( use );
	}
	const mistakes: Mistake[] = [];
	for ( const [ name, all ] of unknown ) {
		// `--size-4` is no slip for `--size-3`.
		const meant =
			mistakes.length < MOST_GUESSES
				? nearest(
						name,
						defined,
						( each ) =>
							withoutDigits( each ) !== withoutDigits( name )
					)
				: undefined;
		const message = sprintf(
			/* translators: 1: a variable, such as "--brand", 2: a number. */
			_n(
				'Neither this stylesheet nor the site defines %1$s. It is used %2$d time.',
				'Neither this stylesheet nor the site defines %1$s. It is used %2$d times.',
				all.length,
				'kntnt-global-styles'
			),
			name,
			all.length
		);
		const { fix, ...mistake } = replacing(
			'undefined-variable',
			message,
			all[ 0 ]!,
			meant
		);
		const changes = all.map( ( { from, to } ) => ( {
			from,
			to,
			insert: meant!,
		} ) );
		mistakes.push( { ...mistake, fix: fix && { ...fix, changes } } );
		yield;
	}
	return mistakes;
}

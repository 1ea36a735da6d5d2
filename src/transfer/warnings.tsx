import { Notice } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { otherHostsIn } from '../css/rebase-urls';
import type { Sheet } from '../css/sheet';
import { fileUrl } from '../store/file-url';
import { sprintf } from '../wordpress/sprintf';
import { shortList } from '../ui/short-list';

function aboutHosts( { text, statements }: Sheet ): string[] {
	const fonts = statements
		.filter( ( { name } ) => name === '@font-face' )
		.map( ( { from, to } ) => text.slice( from, to ) );
	const [ all, ofFonts ] = [ text, fonts.join( '' ) ].map( ( css ) =>
		otherHostsIn( css, fileUrl() ).join( ', ' )
	);
	return [
		all &&
			sprintf(
				/* translators: %s: one or more host names. */
				__(
					'This CSS makes your visitors load files from %s.',
					'kntnt-global-styles'
				),
				all
			),
		ofFonts &&
			sprintf(
				/* translators: %s: one or more host names. */
				__(
					'Browsers block a font from another site, unless that is a font service. Copy the font files from %s to this site, and change their addresses in the CSS.',
					'kntnt-global-styles'
				),
				ofFonts
			),
	].filter( Boolean ) as string[];
}

/** What may not work on this site as it did on the other. */
export function Warnings( {
	incoming,
	hasOtherLayers,
	missing,
}: {
	/** The variables that this site lacks. */
	missing: string[];
	incoming: Sheet;
	hasOtherLayers: boolean;
} ): JSX.Element | null {
	const sentences = [
		...useMemo( () => aboutHosts( incoming ), [ incoming ] ),
		...( missing.length
			? [
					sprintf(
						/* translators: %s: names of CSS variables. */
						__(
							'It uses %s, which this site does not define.',
							'kntnt-global-styles'
						),
						shortList( missing, 8 )
					),
				]
			: [] ),
		...( hasOtherLayers
			? [
					__(
						'This site has some of its layers in another order, and keeps that. So another rule may win here.',
						'kntnt-global-styles'
					),
				]
			: [] ),
	];
	return sentences.length ? (
		<Notice status="warning" isDismissible={ false }>
			{ sentences.join( ' ' ) }
		</Notice>
	) : null;
}

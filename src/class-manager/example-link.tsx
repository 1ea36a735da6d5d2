import { Button, ExternalLink } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useContext, useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { guideUrl } from '../real-page/guide';
import { store } from '../store';
import { ExampleRequest } from '../ui/example-request';

/** Leads to a hinted class's example in the style guide. A guide that is open follows at once. */
export function ExampleLink( { name }: { name: string } ): JSX.Element | null {
	const show = useContext( ExampleRequest );
	const hasExample = useSelect(
		( select ) =>
			!! select( store ).getSite().guideUrl &&
			select( store )
				.getSuggestions()
				.some( ( each ) => each.name === name ),
		[ name ]
	);
	const label = __( 'Show its example', 'kntnt-global-styles' );

	useEffect( () => show?.( name, false ), [ show, name ] );

	return hasExample ? (
		<p>
			{ show ? (
				<Button variant="link" onClick={ () => show( name, true ) }>
					{ label }
				</Button>
			) : (
				<ExternalLink href={ guideUrl( name ).href }>
					{ label }
				</ExternalLink>
			) }
		</p>
	) : null;
}

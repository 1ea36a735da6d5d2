import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';
import type { Moving, Plan } from './plan';

function Written( {
	moving,
	css,
}: {
	moving: Moving;
	css: string;
} ): JSX.Element {
	return (
		<>
			<pre dir="ltr">{ css }</pre>
			<p className="kntnt-global-styles-move__page">
				{ sprintf(
					/* translators: %s: the title of a page. */
					__(
						'Tried on the site’s page “%s”.',
						'kntnt-global-styles'
					),
					moving.page
				) }
			</p>
			{ moving.differsInEditor && (
				<Notice status="info" isDismissible={ false }>
					{ __(
						'The editor will show this block differently afterwards, since it draws the block with other elements or rules than the site does. Visitors will see no change.',
						'kntnt-global-styles'
					) }
				</Notice>
			) }
		</>
	);
}

function Kept( { kept, refusal }: Plan ): JSX.Element {
	return (
		<Notice status="warning" isDismissible={ false }>
			{ refusal }{ ' ' }
			{ __( 'These stay on the block:', 'kntnt-global-styles' ) }
			<ul>
				{ kept.map( ( { label, reason } ) => (
					<li key={ label }>
						<strong>{ label }</strong>
						{ reason && `. ${ reason }` }
					</li>
				) ) }
			</ul>
		</Notice>
	);
}

export const summaryOf = ( { moving }: Plan ): string =>
	moving
		? sprintf(
				/* translators: %s: a list of settings, such as "Padding, Font size". */
				__( 'Moves: %s.', 'kntnt-global-styles' ),
				moving.labels.join( ', ' )
			)
		: __( 'Nothing can move from this block.', 'kntnt-global-styles' );

/** What a trial has come to. `css` is the text that the move adds. */
export function PlanView( {
	plan,
	css,
}: {
	plan: Plan;
	css: string;
} ): JSX.Element {
	return (
		<>
			{ plan.moving && <Written moving={ plan.moving } css={ css } /> }
			{ plan.kept.length > 0 && <Kept { ...plan } /> }
		</>
	);
}

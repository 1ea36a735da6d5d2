import { RadioControl, TextControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';
import type { Decision, Question as Asked } from './arrival';
import { GENERAL } from './comparison';
import { CssView } from './css-view';
import { canBeRenamed } from './renaming';
import { gistOf } from '../css/gist';

function faultOf( { subject, fault }: Asked ): string | undefined {
	if ( fault !== 'form' ) {
		return fault && __( 'That name is taken.', 'kntnt-global-styles' );
	}
	return subject.startsWith( '--' )
		? __(
				'Start with --, and go on with letters, digits, - or _.',
				'kntnt-global-styles'
			)
		: __( 'Use letters, digits, - and _.', 'kntnt-global-styles' );
}

function titleOf( { subject, here }: Asked ): string {
	if ( subject === GENERAL ) {
		return __(
			'These rules need no class, and would restyle the whole site',
			'kntnt-global-styles'
		);
	}
	const title = here
		? /* translators: %s: a CSS class, variable, animation or font. */
			__( 'This site has another %s', 'kntnt-global-styles' )
		: /* translators: %s: a CSS class, variable, animation or font. */
			__( 'This site already uses another %s', 'kntnt-global-styles' );
	return sprintf( title, subject );
}

/** Asks what to do with something that the site has otherwise. */
export function Question( {
	asked,
	isLive,
	onDecide,
}: {
	asked: Asked;
	isLive: boolean;
	onDecide: ( decision: Decision ) => void;
} ): JSX.Element {
	const { subject, action, name, here, there, isThere } = asked;
	const fault = faultOf( asked );
	const options = [
		...( isLive
			? [
					{
						value: 'both',
						label: __(
							'Keep both, as the site has now',
							'kntnt-global-styles'
						),
					},
				]
			: [] ),
		{
			value: 'keep',
			label: __( 'Keep the site’s', 'kntnt-global-styles' ),
		},
		{
			value: 'take',
			label: __(
				'Take the new one, everywhere on the site',
				'kntnt-global-styles'
			),
		},
		{
			value: 'rename',
			label: __( 'Add it under another name', 'kntnt-global-styles' ),
		},
	];
	const onlyUsed = __(
		'The stylesheet has no such rule, but the site’s content or other CSS has the name.',
		'kntnt-global-styles'
	);
	return (
		<div className="kntnt-global-styles-arrival__question">
			<RadioControl
				label={ titleOf( asked ) }
				selected={ action }
				options={
					canBeRenamed( subject ) ? options : options.slice( 0, -1 )
				}
				onChange={ ( chosen ) =>
					onDecide( { action: chosen as Decision[ 'action' ], name } )
				}
			/>
			{ action === 'rename' && (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					dir="ltr"
					label={ sprintf(
						/* translators: %s: a CSS class, variable or animation. */
						__( 'New name for %s', 'kntnt-global-styles' ),
						subject
					) }
					value={ name }
					help={
						fault ? (
							<span role="alert">{ fault }</span>
						) : (
							isThere &&
							__(
								'The site has the same under this name already.',
								'kntnt-global-styles'
							)
						)
					}
					aria-invalid={ !! fault }
					onChange={ ( typed ) =>
						onDecide( {
							action,
							name: typed.trim().replace( /^[.#]/, '' ),
						} )
					}
				/>
			) }
			{ !! here && gistOf( here ) === gistOf( there ) && (
				<p>
					{ __(
						'The rules read the same, but they stand in another order, or use something that gets another name.',
						'kntnt-global-styles'
					) }
				</p>
			) }
			<div className="kntnt-global-styles-arrival__pair">
				{ subject !== GENERAL && (
					<CssView
						label={
							isLive
								? __(
										'In the stylesheet',
										'kntnt-global-styles'
									)
								: __( 'On this site', 'kntnt-global-styles' )
						}
						css={ here }
						otherwise={ onlyUsed }
					/>
				) }
				<CssView
					label={
						isLive
							? __(
									'In the Additional CSS',
									'kntnt-global-styles'
								)
							: __( 'The new one', 'kntnt-global-styles' )
					}
					css={ there }
					otherwise={ __(
						'It has no rule where it came from.',
						'kntnt-global-styles'
					) }
				/>
			</div>
		</div>
	);
}

import { Button } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { siteCascadeIn } from '../../canvas/site-cascade/registry';
import type { Force } from '../../cascade/force-states';
import { unscoped } from '../../wordpress/editor-styles';
import { spoken, sprintf } from '../../wordpress/sprintf';
import { culpritOf } from '../culprit';
import { FoldButton } from '../fold-button';
import type { Subject } from '../inspect';
import { usePolled } from '../use-polled';
import { overrideFor } from './overriding';
import { bySource, type ForeignSource } from './sources';
import { foreignWinners, type ForeignWinner } from './winners';

interface Props {
	subject: Subject;
	force: Force;

	additionalCss: string;
	/** Is new whenever the text or the canvas may be. */
	moment: object;
	onOverride: ( winner: ForeignWinner, declaration: string ) => void;
}

function Source( {
	source: { first, declarations },
	subject,
	additionalCss,
	onOverride,
}: Props & { source: ForeignSource } ): JSX.Element {
	const { name, element, claim, isInherited } = first;
	const origin =
		isInherited && ! claim
			? __( 'an element around it', 'kntnt-global-styles' )
			: culpritOf( { name, element, rule: claim?.rule }, additionalCss )
					.name;
	const source = isInherited
		? /* translators: %s: a phrase such as "the theme". */
			__( 'Inherited from %s', 'kntnt-global-styles' )
		: /* translators: %s: a phrase such as "the theme". */
			__( 'From %s', 'kntnt-global-styles' );
	const selector =
		claim &&
		[ ...claim.rule.conditions, unscoped( claim.member.element ) ].join(
			' '
		);
	return (
		<li>
			<small>{ sprintf( source, origin ) }</small>
			{ selector && <code dir="ltr">{ selector }</code> }
			<ul>
				{ declarations.map( ( { text, winner } ) => {
					const canBeBeaten = overrideFor( subject, winner, '*' );
					return (
						<li key={ text }>
							<code dir="ltr">
								{ text }
								{ winner.isImportant && ' !important' }
							</code>
							{ canBeBeaten && (
								<Button
									size="small"
									variant="tertiary"
									aria-label={ spoken(
										/* translators: %s: a CSS declaration. */
										__(
											'Override %s',
											'kntnt-global-styles'
										),
										text
									) }
									onClick={ () => onOverride( winner, text ) }
								>
									{ __( 'Override', 'kntnt-global-styles' ) }
								</Button>
							) }
						</li>
					);
				} ) }
			</ul>
		</li>
	);
}

function Sources( props: Props ): JSX.Element {
	const { subject, force, moment } = props;
	// The site's page may come after the canvas.
	const site = usePolled( () =>
		siteCascadeIn( subject.element.ownerDocument )
	);
	const sources = useMemo(
		() =>
			subject.element.ownerDocument.defaultView
				? bySource( foreignWinners( subject, force ) )
				: [],
		// eslint-disable-next-line react-hooks/exhaustive-deps -- The last two tell when the page has changed.
		[ subject, force, moment, site ]
	);
	return sources.length ? (
		<ul className="kntnt-global-styles-foreign">
			{ sources.map( ( source, index ) => (
				<Source key={ index } source={ source } { ...props } />
			) ) }
		</ul>
	) : (
		<p>{ __( 'Nothing else styles this now.', 'kntnt-global-styles' ) }</p>
	);
}

/** The declarations from outside the stylesheet that win now. They are looked for only while it is unfolded. */
export function ForeignSection( props: Props ): JSX.Element {
	const [ isOpen, setIsOpen ] = useState( false );
	return (
		<div>
			<FoldButton isOpen={ isOpen } onChange={ setIsOpen }>
				{ __( 'From the theme and WordPress', 'kntnt-global-styles' ) }
			</FoldButton>
			{ isOpen && <Sources { ...props } /> }
		</div>
	);
}

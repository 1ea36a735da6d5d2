import { getBlockType } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useClassPreview } from '../canvas/use-class-preview';
import { useBlockClasses, type Change } from '../ui/use-block-classes';
import {
	canStoreClasses,
	hasContentInspector,
} from '../wordpress/content-only';
import {
	AmongAllSettings,
	FirstAmongSettings,
	InAnyInspector,
} from '../wordpress/any-inspector';
import { sprintf } from '../wordpress/sprintf';
import { selectCore } from '../wordpress/stores';
import { Groups, useChoices } from './field-choices';
import { Overridden } from './overridden';

interface Props {
	clientIds: string[];
	/** Puts the panel in its place. */
	Place: React.ComponentType< { children: React.ReactNode } >;
	/** What is shown if these blocks have no choices. */
	otherwise?: JSX.Element;
}

/** In a pattern the inspector is about the whole pattern, so the panel says which block it is for. */
function titleFor(
	{ Place }: Props,
	[ type = '', another ]: string[]
): string {
	return Place === InAnyInspector && ! another
		? sprintf(
				/* translators: %s: a block's name, such as Heading. */
				__( 'Choices: %s', 'kntnt-global-styles' ),
				getBlockType( type )?.title ?? type
			)
		: __( 'Choices', 'kntnt-global-styles' );
}

function ChoicesPanel( props: Props ): JSX.Element | null {
	const { clientIds, Place } = props;
	const own = useBlockClasses( clientIds );
	const [ tried, setTried ] = useState< Change >();
	useClassPreview(
		clientIds,
		tried?.[ 0 ].join( ' ' ),
		tried?.[ 1 ].join( ' ' )
	);
	const { groups, hold } = useChoices( own );
	const chosen = own.classes.filter( ( name ) =>
		groups.some( ( { classes } ) => classes.includes( name ) )
	);
	// An empty panel would still give the block a Settings tab.
	return groups.length ? (
		<Place>
			<PanelBody
				title={ titleFor( props, own.places ) }
				className="kntnt-global-styles-choices-panel"
			>
				<Groups
					{ ...own }
					groups={ groups }
					hold={ hold }
					onTry={ setTried }
				/>
				{ clientIds.length === 1 && (
					<Overridden
						clientId={ clientIds[ 0 ]! }
						chosen={ chosen }
					/>
				) }
			</PanelBody>
		</Place>
	) : (
		( props.otherwise ?? null )
	);
}

/** The choices of the one selected block, where its inspector has settings. */
export function BlockChoices( {
	clientId,
}: {
	clientId: string;
} ): JSX.Element | null {
	const clientIds = useMemo( () => [ clientId ], [ clientId ] );
	const isShown = useSelect(
		( select ) =>
			canStoreClasses( clientId, select ) &&
			! hasContentInspector( clientId, select ),
		[ clientId ]
	);
	return isShown ? (
		<ChoicesPanel clientIds={ clientIds } Place={ FirstAmongSettings } />
	) : null;
}

/** The choices of several blocks, and of those whose inspector shows only content. No block can add to either. */
export function SelectionChoices(): JSX.Element | null {
	const { ids, outerId, isContentOnly, isSeveral } = useSelect(
		( select ) => {
			const selected =
				selectCore(
					'core/block-editor',
					select
				)?.getSelectedBlockClientIds() ?? [];
			const around =
				selected.length === 1
					? selectCore(
							'core/block-editor',
							select
						)!.getBlockParents( selected[ 0 ]! )
					: [];

			return {
				outerId: around.find(
					( id ) =>
						canStoreClasses( id, select ) &&
						hasContentInspector( id, select )
				),
				ids: selected
					.filter( ( id ) => canStoreClasses( id, select ) )
					.join(),
				isContentOnly: selected.some( ( id ) =>
					hasContentInspector( id, select )
				),
				isSeveral: selected.length > 1,
			};
		},
		[]
	);
	const clientIds = useMemo( () => ids.split( ',' ), [ ids ] );
	const outerIds = useMemo( () => [ outerId! ], [ outerId ] );

	// A click in a pattern usually selects a text, while the choices are for the pattern's outer block.
	const ofPattern =
		outerId && isContentOnly ? (
			<ChoicesPanel
				key={ outerId }
				clientIds={ outerIds }
				Place={ InAnyInspector }
			/>
		) : undefined;
	return ids && ( isContentOnly || isSeveral ) ? (
		<ChoicesPanel
			key={ ids }
			clientIds={ clientIds }
			Place={ isContentOnly ? InAnyInspector : AmongAllSettings }
			otherwise={ ofPattern }
		/>
	) : null;
}

import { Button, PanelBody } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { code, copySmall, styles } from '@wordpress/icons';
import { notify } from '../wordpress/notices';
import { store } from '../store';
import { ClassPicker } from './class-picker';
import { useIsMovable } from './move-menu-item';
import { useBlockClasses } from '../ui/use-block-classes';
import './class-panel.css';
import { ErrorBoundary } from '../ui/error-boundary';
import { Loaded } from '../ui/loaded';

/** Core's icons have no clipboard. */
const paste = (
	<svg viewBox="0 0 24 24">
		<path
			fillRule="evenodd"
			d="M9.5 4h5v1.5H18V20H6V5.5h3.5zM7.5 7v11.5h9V7h-2v2h-5V7z"
		/>
	</svg>
);

const book = (
	<svg viewBox="0 0 24 24">
		<path
			fillRule="evenodd"
			d="M4 5h16v14H4zm1.5 1.5v11h6v-11zm7 0v11h6v-11z"
		/>
	</svg>
);

const partNote = () =>
	import( /* webpackChunkName: "lazy-highlight" */ './part-note' );

interface Props {
	clientIds: string[];
}

/** The field for some blocks' classes, with its buttons. */
export function BlockClasses( {
	clientIds,
	isInWorkspace,
}: Props & { isInWorkspace?: boolean } ): JSX.Element {
	const own = useBlockClasses( clientIds );
	const { classes } = own;
	const isMovable = useIsMovable( clientIds );
	const { open, copyClasses, setMoving } = useDispatch( store );
	const { canEdit, copied, guideUrl } = useSelect(
		( select ) => ( {
			canEdit: select( store ).canEdit(),
			copied: select( store ).getCopied(),
			guideUrl:
				select( store ).getSuggestions().length +
					select( store ).getTokens().length >
					0 && select( store ).getSite().guideUrl,
		} ),
		[]
	);
	const copyButton = useCopyToClipboard< HTMLButtonElement >(
		classes.join( ' ' ),
		() =>
			notify(
				'success',
				'copy',
				__( 'Classes copied.', 'kntnt-global-styles' )
			)
	);

	const actions = ( add: ( names: string[] ) => void ): JSX.Element => (
		<>
			{ isMovable && (
				<Button
					size="small"
					icon={ styles }
					label={ __(
						'Move styles to a class',
						'kntnt-global-styles'
					) }
					aria-haspopup="dialog"
					onClick={ () => setMoving( clientIds[ 0 ]! ) }
				/>
			) }
			<Button
				ref={ classes.length ? copyButton : null }
				size="small"
				icon={ copySmall }
				label={ __( 'Copy classes', 'kntnt-global-styles' ) }
				disabled={ ! classes.length }
				accessibleWhenDisabled
				onClick={ () => copyClasses( classes ) }
			/>
			{ copied.length > 0 && (
				<Button
					size="small"
					icon={ paste }
					label={ __( 'Paste classes', 'kntnt-global-styles' ) }
					onClick={ () => add( copied ) }
				/>
			) }
			{ guideUrl && (
				<Button
					size="small"
					icon={ book }
					label={ __( 'Style guide', 'kntnt-global-styles' ) }
					href={ guideUrl }
					target="_blank"
				/>
			) }
			{ canEdit && ! isInWorkspace && (
				<Button
					size="small"
					icon={ code }
					label={ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
					aria-haspopup="dialog"
					onClick={ () => open() }
				/>
			) }
		</>
	);
	return (
		<>
			<ClassPicker
				clientIds={ clientIds }
				{ ...own }
				actions={ actions }
			/>
			{ own.places.join() === 'core/template-part' && (
				<ErrorBoundary>
					<Loaded chunk={ partNote } clientId={ clientIds[ 0 ]! } />
				</ErrorBoundary>
			) }
		</>
	);
}

export function ClassPanel( { clientIds }: Props ): JSX.Element {
	return (
		<PanelBody
			title={ __( 'Global Styles', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-panel"
		>
			<BlockClasses key={ clientIds.join() } clientIds={ clientIds } />
		</PanelBody>
	);
}

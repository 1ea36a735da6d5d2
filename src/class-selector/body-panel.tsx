import { useSelect } from '@wordpress/data';
import { PluginDocumentSettingPanel } from '@wordpress/editor';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { BODY_CLASSES } from '../wordpress/body-classes';
import { CANVAS, canvasDocument } from '../wordpress/canvas-document';
import { changeClasses } from '../store/change-classes';
import { splitClasses } from '../wordpress/class-list';
import { dispatchCore, selectCore } from '../wordpress/stores';
import { ClassPicker } from './class-picker';
import type { Change, FieldChoices } from '../ui/use-block-classes';

/** Core makes the canvas anew, and rewrites its body's classes, without a word. */
const CHECK_MS = 200;

const PLACES = [ 'body' ];

function showInCanvas( classes: string[] ): () => void {
	const findBody = (): DOMTokenList | undefined =>
		canvasDocument().querySelector( CANVAS )?.classList;
	const added = new Set< string >();
	function add(): void {
		const body = findBody();
		for ( const name of classes.filter(
			( each ) => body?.contains( each ) === false
		) ) {
			body?.add( name );
			added.add( name );
		}
	}
	add();
	const timer = setInterval( add, CHECK_MS );
	return () => {
		clearInterval( timer );
		findBody()?.remove( ...added );
	};
}

/** The classes of the post's `<body>`, in the document's settings and in the canvas. */
export function BodyPanel( {
	Choices,
}: {
	Choices: FieldChoices;
} ): JSX.Element | null {
	const className = useSelect( ( select ) => {
		const editor = selectCore( 'core/editor', select );
		const type = editor?.getCurrentPostType();
		const hasPage =
			type && selectCore( 'core', select )?.getPostType( type )?.viewable;
		return hasPage
			? editor?.getEditedPostAttribute( 'meta' )?.[ BODY_CLASSES ]
			: undefined;
	}, [] );
	const classes = useMemo( () => splitClasses( className ), [ className ] );
	const [ tried, setTried ] = useState< Change >();
	const shown = tried ? changeClasses( className, ...tried ) : className;
	useEffect(
		() => ( shown ? showInCanvas( splitClasses( shown ) ) : undefined ),
		[ shown ]
	);

	const change = ( add: string[], remove: string[] ): void =>
		dispatchCore( 'core/editor' )?.editPost( {
			meta: {
				[ BODY_CLASSES ]: changeClasses( className, add, remove ) ?? '',
			},
		} );

	const own = { places: PLACES, classes, change };

	return className === undefined ? null : (
		<PluginDocumentSettingPanel
			name="body-classes"
			title={ __( 'Body classes', 'kntnt-global-styles' ) }
		>
			<Choices { ...own } onTry={ setTried } />
			<ClassPicker { ...own } />
		</PluginDocumentSettingPanel>
	);
}

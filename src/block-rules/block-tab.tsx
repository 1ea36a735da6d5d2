import { getBlockType } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import {
	ANY_BLOCK,
	APPENDER,
	blockElement,
	blockSelector,
} from '../wordpress/canvas-document';
import { splitClasses } from '../wordpress/class-list';
import { unsavedAdditionalCss } from '../wordpress/private-apis';
import { dispatchCore, selectCore } from '../wordpress/stores';
import type { Subject } from './inspect';
import { RuleInspector } from './rule-inspector';
import { usePolled } from './use-polled';

/** The rules of the selected block. */
export default function BlockTab( {
	editor,
	classField,
	onShowText,
}: {
	editor: CssEditor;
	classField: React.ReactNode;
	onShowText: () => void;
} ): JSX.Element {
	const { clientId, name, className, unsavedCss } = useSelect( ( select ) => {
		const blocks = selectCore( 'core/block-editor', select );
		const id = blocks?.getSelectedBlockClientId();
		return {
			clientId: id,
			name: id && blocks?.getBlockName( id ),
			className: id && blocks?.getBlockAttributes( id )?.className,
			unsavedCss: unsavedAdditionalCss( select ),
		};
	}, [] );
	// A block gets a new element after a new heading level, or a reload of the canvas.
	const element = usePolled( () => blockElement( clientId ) );
	const subject = useMemo( (): Subject | null => {
		const selector = blockSelector( clientId );
		const nested = `${ selector } :is(${ ANY_BLOCK }:not(${ selector }), ${ APPENDER })`;
		return (
			element && {
				element,
				classes: splitClasses( className ),
				selector,
				parts: `${ selector } :not(${ nested }, ${ nested } *)`,
			}
		);
	}, [ element, clientId, className ] );

	if ( ! subject || ! name ) {
		return (
			<p>
				{ __(
					'Select one block in the canvas to see and edit its rules.',
					'kntnt-global-styles'
				) }
			</p>
		);
	}
	return (
		<RuleInspector
			editor={ editor }
			subject={ subject }
			title={ getBlockType( name )?.title ?? name }
			isBlock
			classField={ classField }
			unsavedCss={ unsavedCss }
			onDevice={ ( device ) =>
				dispatchCore( 'core/editor' )?.setDeviceType( device )
			}
			onShowText={ onShowText }
		/>
	);
}

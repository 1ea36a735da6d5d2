import { Popover } from '@wordpress/components';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { usePopoverProps } from '../../ui/use-popover-props';
import { ColourTool } from './colour-tool';
import { RenameTool } from '../variables/rename-tool';
import { reveal } from '../reveal';
import type { CssEditor } from '../use-css-editor';
import type { Tool } from '../workbench';

interface Props {
	editor: CssEditor;
	/** Leads to the whole stylesheet. */
	onShowText: () => void;
}

/** Shows the tools that the views of the text ask for. */
export function CodeTools( { editor, onShowText }: Props ): JSX.Element | null {
	const [ tool, setTool ] = useState< Exclude< Tool, { kind: 'reveal' } > >();
	const popoverProps = usePopoverProps();
	const anchor = useMemo(
		() => tool && { getBoundingClientRect: () => tool.anchor },
		[ tool ]
	);

	useEffect( () =>
		editor.onTool( ( asked ) => {
			if ( asked.kind !== 'reveal' ) {
				setTool( asked );
				return;
			}
			reveal( editor.view, asked.position );
			if ( ! editor.view.dom.isConnected ) {
				onShowText();
			}
		} )
	);
	if ( ! tool ) {
		return null;
	}

	function close(): void {
		tool?.view.focus();
		setTool( undefined );
	}

	const isColour = tool.kind === 'colour';
	return (
		<Popover
			{ ...popoverProps }
			key={ `${ tool.anchor.x } ${ tool.anchor.y }` }
			role="dialog"
			aria-label={
				isColour
					? __( 'Pick a color', 'kntnt-global-styles' )
					: __( 'Rename the variable', 'kntnt-global-styles' )
			}
			className="kntnt-global-styles-tool"
			anchor={ anchor }
			placement="bottom-start"
			offset={ 4 }
			shift
			onClose={ close }
			onFocusOutside={ () => setTool( undefined ) }
		>
			{ isColour ? (
				<ColourTool editor={ editor } range={ tool } onDone={ close } />
			) : (
				<RenameTool
					editor={ editor }
					name={ tool.name }
					onDone={ close }
				/>
			) }
		</Popover>
	);
}

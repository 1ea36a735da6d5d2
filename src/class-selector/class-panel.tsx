import { Button, PanelBody } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { ClassField } from './class-field';
import { ClassToken } from './class-token';
import { useBlockClasses } from './use-block-classes';
import './class-panel.css';

export function ClassPanel( {
	clientIds,
}: {
	clientIds: string[];
} ): JSX.Element {
	const { classes, shared, change } = useBlockClasses( clientIds );
	const { open } = useDispatch( store );
	const { canEdit, suggestions } = useSelect(
		( select ) => ( {
			canEdit: select( store ).canEdit(),
			suggestions: select( store ).getSuggestions(),
		} ),
		[]
	);

	return (
		<PanelBody
			title={ __( 'Global Styles', 'kntnt-global-styles' ) }
			className="kntnt-global-styles-panel"
		>
			<ClassField
				classes={ classes }
				applied={ shared }
				suggestions={ suggestions }
				onChange={ change }
				renderToken={ ( name, remove ) => (
					<ClassToken
						key={ name }
						name={ name }
						onRemove={ remove }
					/>
				) }
			/>
			<div className="kntnt-global-styles-panel__actions">
				{ canEdit && (
					<Button
						variant="link"
						aria-haspopup="dialog"
						onClick={ () => open() }
					>
						{ __( 'Edit Global Styles', 'kntnt-global-styles' ) }
					</Button>
				) }
			</div>
		</PanelBody>
	);
}

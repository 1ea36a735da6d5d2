import { MenuGroup, MenuItem } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { check } from '@wordpress/icons';
import { store } from '../../store';
import { useRequest } from '../../ui/use-request';
import type { RunTask } from '../../ui/use-task';
import { request } from '../../wordpress/api';

/** The menu's switches for what the class field and the pickers offer. They hold for the whole site, and are saved at once. */
export function SuggestionSettings( { run }: { run: RunTask } ): JSX.Element {
	const { data, reload } =
		useRequest< Record< string, unknown > >( '/settings' );
	const { refreshPreview } = useDispatch( store );
	const labels = {
		suggest_unhinted: __(
			'Suggest classes without a hint',
			'kntnt-global-styles'
		),
		hinted_only: __(
			'Limit editors to suggested classes',
			'kntnt-global-styles'
		),
		presets_only: __( 'Limit editors to presets', 'kntnt-global-styles' ),
	};

	async function toggle( name: string ): Promise< void > {
		await request( '/settings', { [ name ]: ! data?.[ name ] } );
		reload();
		refreshPreview();
	}

	return (
		<MenuGroup>
			{ Object.entries( labels ).map( ( [ name, label ] ) => (
				<MenuItem
					key={ name }
					role="menuitemcheckbox"
					isSelected={ !! data?.[ name ] }
					icon={ data?.[ name ] ? check : undefined }
					disabled={ ! data }
					onClick={ () => run( () => toggle( name ) ) }
				>
					{ label }
				</MenuItem>
			) ) }
		</MenuGroup>
	);
}

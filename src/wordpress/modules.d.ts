/** The parts that we use of packages which WordPress provides at run time. */

declare module '*.css';

declare module '@wordpress/block-editor' {
	export const InspectorControls: React.ComponentType< {
		group?: string;
		children: React.ReactNode;
	} >;
	export const BlockSettingsMenuControls: React.ComponentType< {
		children: ( menu: {
			selectedClientIds: string[];
			onClose: () => void;
		} ) => React.ReactNode;
	} >;
	export const RichTextToolbarButton: React.ComponentType< {
		icon: JSX.Element;
		title: string;
		isActive: boolean;
		isDisabled: boolean;
		onClick: () => void;
	} >;
	export function transformStyles(
		styles: { css: string }[],
		scope: string,
		options: { ignoredSelectors: RegExp[] }
	): ( string | null )[];
	export function useStyleOverride( override: {
		id: string;
		css?: string;
	} ): void;
}

declare module '@wordpress/blocks' {
	export function getBlockType( name: string ):
		| {
				title: string;
				attributes?: Record<
					string,
					{ type?: unknown; source?: string }
				>;
				selectors?: Record< string, string | Record< string, string > >;
				supports?: { __experimentalSelector?: string };
		  }
		| undefined;
	export function registerBlockStyle(
		block: string,
		style: { name: string; label: string }
	): void;
	export function unregisterBlockStyle( block: string, style: string ): void;
	export function serialize( blocks: object | object[] ): string;
	export function parse( content: string ): { attributes: object }[];
	export function hasBlockSupport(
		name: string,
		feature: string,
		fallback?: boolean
	): boolean;
}

declare module '@wordpress/commands' {
	export function useCommand( command: {
		name: string;
		label: string;
		icon: JSX.Element;
		callback: ( palette: { close: () => void } ) => void;
	} ): void;
}

declare module '@wordpress/editor' {
	export const PluginDocumentSettingPanel: React.ComponentType< {
		name: string;
		title: string;
		children: React.ReactNode;
	} >;
	export const PluginMoreMenuItem: React.ComponentType< {
		icon: JSX.Element;
		shortcut?: string;
		onClick: () => void;
		children: React.ReactNode;
	} >;
}

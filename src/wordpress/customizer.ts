/**
 * Types for the parts of the Customizer's API that we use.
 */

interface Events< Handlers > {
	bind: < Name extends keyof Handlers >(
		event: Name,
		handler: Handlers[ Name ]
	) => void;
}

interface Notification {
	/** Gives a jQuery object. */
	render: () => ArrayLike< HTMLElement >;
}

interface Flag {
	get: () => boolean;
	set: ( value: boolean ) => void;
	bind: ( handler: ( value: boolean ) => void ) => void;
}

interface Section {
	id: string;
	expanded: () => boolean;
}

export interface SaveRequest {
	customize_changeset_status?: string;
}

interface Customizer extends Events< {
	change: () => void;
	'save-request-params': ( request: SaveRequest ) => void;
	saved: ( response: { changeset_status: string } ) => void;
} > {
	Notification: new (
		code: string,
		params: { type: string; message: string; dismissible: boolean }
	) => Notification;
	notifications: {
		add: ( notification: Notification ) => void;
		remove: ( code: string ) => void;
	};
	state: ( name: 'saved' ) => Flag;
	section: { each: ( visit: ( section: Section ) => void ) => void };
	previewer: { refresh: () => void };
}

export const customizer = (): Customizer =>
	( window as unknown as { wp: { customize: Customizer } } ).wp.customize;

/**
 * All that passes between the shell and the frame of an isolated app. Both ends ship with the
 * portal, so this may change. But the app can replace the frame's end, so the shell trusts none of it.
 */
import type { SessionApp } from '@portico/shared/contract'
import type { HostState, SlotOffer, SlotProps, ViewRequest } from '@portico/shared/host'
import type { ErrorReport } from '@portico/shared/uncaught'
import type { Failure } from '../../release/failure.ts'

export interface FrameState extends HostState {
  /** The patterns of the app's pages that the user does not hold. */
  closedPaths: string[]
  brandColor: string | undefined
}

export interface FrameView {
  id: string
  content: ViewRequest['content']
  active: boolean
  bare: boolean
}

/** Where a widget stands inside its frame, while that has grown to hold a popup. */
export interface Place {
  top: number
  left: number
  width: number
}

export interface Layout {
  /** Of the view on screen. */
  height: number
  /** Only the header, where a widget is as wide as its content, asks for this. */
  width?: number
  popup: 'modal' | 'other' | null
}

/** In pixels from the frame's top left corner. */
export interface Box {
  top: number
  left: number
  width: number
  height: number
}

/** A slot of an isolated page. The shell lays its widgets over the frame. */
export interface FrameSlot extends SlotOffer {
  key: number
  /** Unset while it is out of sight, or under one of the page's popups. */
  place?: { box: Box; visible: Box } | undefined
}

export interface FrameMethods {
  start(release: SessionApp, state: FrameState): Promise<Failure | undefined>
  setState(state: FrameState): void
  hear(event: string, json: string | undefined): void
  /** The user has signed in again, so the frame needs a new cookie. */
  renew(): void
  open(view: FrameView): Promise<Failure | undefined>
  navigate(id: string, url: string): Promise<boolean>
  activate(id: string, active: boolean): void
  mayClose(id: string): Promise<boolean>
  close(id: string): void
  place(place: Place | undefined): void
}

/** What the frame of a module app answers as well. */
export interface SlotMethods {
  setProps(id: string, props: SlotProps): void
  /** Whether a slot needs room, which is all that its page is told. */
  fill(key: number, isFilled: boolean): void
  /** The wheel has turned over a slot's widgets, which are no part of the frame. */
  scrollAround(key: number, pixels: number): void
}

/** What every frame answers, whatever it runs. */
export interface CommonMethods {
  echo(word: number): number
  /** Another frame has the focus now. Did it come from a field that the user was not leaving? */
  wasInUse(): boolean
}

/** What a site cannot say of the company's back end, as it knows nothing of the portal. */
export const NOTICES = ['down', 'slow', 'outdated'] as const

export type Notice = (typeof NOTICES)[number]

export interface ShellMethods {
  /** Asks the user to sign in, if that is what it takes. */
  ticket(): Promise<string>
  report(failure: 'forbidden' | 'unreachable', detail: string): void
  notice(kind: Notice): void
  /** For the app's team. The shell knows whose frame this is. */
  uncaught(error: ErrorReport): void
  /** For the user, whose action has failed. */
  tell(detail: string): void
  open(url: string): Promise<boolean>
  emit(event: string, json: string | undefined): void
  /** The user has pressed Ctrl-K. */
  search(): void
  /** The focus has left the frame. */
  blurred(): void
  layOut(layout: Layout): void
  navigate(id: string, url: string, replace: boolean): Promise<boolean>
  go(id: string, delta: number): void
  setTitle(id: string, title: string | undefined): void
  setUnsaved(id: string, unsaved: boolean): void
  /** From the frame of a site or a classic app, which has one view: see `watchTyping`. */
  setTyped(typed: boolean): void
  close(id: string): Promise<boolean>
  fail(id: string, failure: Failure): void
  /** All the slots that a page has now. */
  offer(id: string, slots: FrameSlot[]): void
}

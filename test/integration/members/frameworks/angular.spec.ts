import '@angular/compiler';
import 'reflect-metadata';
import { provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { Spy } from 'spyswap';
import { Cart, Page } from './angular-page';
import { built, Clock, Connection, Prices } from './angular-parts';

const parts = Spy.mockModule('./angular-parts', 'Prices', 'Clock', 'Loud', 'Badge');

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

beforeEach(() => {
  built.length = 0;
  TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
});

it('a root service is the mock, and needs no providers for what the real one injects', () => {
  const prices = { of: () => 'fake' };
  parts.Prices.returns(prices);
  const cart = TestBed.inject(Cart);
  expect([cart.injected, cart.given, TestBed.inject(Prices), built]).toEqual([prices, prices, prices, []]);
  parts.Prices.wasCalled(1);
});

it('a service that is listed as a provider is the mock', () => {
  TestBed.configureTestingModule({ providers: [Prices] });
  expect([TestBed.inject(Prices) instanceof Prices, built]).toEqual([true, []]);
  parts.Prices.wasCalled(1);
});

it('a fake that takes arguments, and the original, get what the class injects', () => {
  TestBed.configureTestingModule({ providers: [Connection] });
  parts.Prices.calls((connection) => ({ connection }));
  expect(TestBed.inject(Prices).connection).toBeInstanceOf(Connection);

  TestBed.resetTestingModule().configureTestingModule({ providers: [Connection, provideZonelessChangeDetection()] });
  parts.Prices.transparent();
  expect([TestBed.inject(Prices).connection instanceof Connection, built]).toEqual([true, ['Prices']]);
  parts.Prices.wasCalled(2);
});

it('a service with a factory of its own is the mock', () => {
  parts.Clock.returns({ now: () => 'fake' });
  expect(TestBed.inject(Clock).now()).toBe('fake');
});

it('that factory answers for a transparent mock', () => {
  parts.Clock.transparent();
  expect(TestBed.inject(Clock).now()).toBe('from the factory');
});

it('a pipe and a component in a template are the mocks', () => {
  parts.Loud.returns({ transform: () => 'fake' });
  const page = TestBed.createComponent(Page);
  page.detectChanges();
  expect([page.nativeElement.textContent, built]).toEqual(['badge fake', []]);
  parts.Badge.wasCalled(1);
});

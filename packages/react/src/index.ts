"use client";

export * from "./exports.js";
export * from "./files/exports.js";
export * from "./find/exports.js";
export * from "./highlight/exports.js";

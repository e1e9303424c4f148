/** The choices of method, scheme, limiter and viscosity. */
package solitonlab.kdv.settings;

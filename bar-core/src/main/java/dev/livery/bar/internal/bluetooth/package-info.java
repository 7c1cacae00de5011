/** Bluetooth adapters and their connected devices, from BlueZ. */
@NullMarked
package dev.livery.bar.internal.bluetooth;

import org.jspecify.annotations.NullMarked;

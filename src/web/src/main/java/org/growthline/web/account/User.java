package org.growthline.web.account;

/** Someone who has proved who they are. */
public record User(long id, String username, boolean administrator) {}
